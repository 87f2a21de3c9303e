interface Invite {
  room: string;
  guests: string[];
  minutes?: number;
}

function send({ room, guests, minutes = 30 }: Invite): void {
  for (const name of guests) {
    console.log(`Mail to ${name}: ${minutes} minutes in ${room}`);
  }
}

const weekly = { room: "the library", guests: ["Ada"] };
send(weekly);
send({ ...weekly, minutes: 60 });

// @ts-expect-error TS2741 the room is missing
const unfinished: Invite = { guests: ["Grace"] };
