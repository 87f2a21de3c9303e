export const setUpNotice = "A set-up file runs before each program here, so answers to requests are made up.";
