export type Mail = { subject: string; sender: string; read: boolean };

/** The real inbox returns a copy from from() and unread(). */
export interface Inbox {
  from(sender: string): Inbox;
  unread(): Inbox;
  tap(look: (inbox: Inbox) => void): Inbox;
  subjects(): string[];
}

export function fakeInbox(mails: readonly Mail[]) {
  const inbox = {
    from: () => inbox,
    unread: () => inbox,
    subjects: () => mails.map((mail) => mail.subject),
  };
  return inbox as unknown as Inbox;
}

/** The subjects of the unread mail: all of it, or one sender's. */
export function newMail(inbox: Inbox, sender?: string): string[] {
  const unread = inbox.unread();
  if (sender) unread.from(sender);
  return unread.subjects();
}

const today = fakeInbox([
  { subject: "Lunch?", sender: "Ada", read: false },
  { subject: "Minutes", sender: "Ada", read: true },
  { subject: "Compiler", sender: "Grace", read: false },
]);
console.log(newMail(today, "Ada"));
