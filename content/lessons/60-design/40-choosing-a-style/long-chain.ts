const meetings = [
  { room: "library", guests: ["Grace", "Ada"], cancelled: false },
  { room: "library", guests: ["Linus"], cancelled: true },
  { room: "garden", guests: ["Edsger"], cancelled: false },
];

const doorSign = meetings
  .filter((meeting) => meeting.room === "library")
  .filter((meeting) => !meeting.cancelled)
  .flatMap((meeting) => meeting.guests)
  .toSorted()
  .join(" and ")
  .toUpperCase()
  .padStart(20, ".");

console.log(doorSign);
