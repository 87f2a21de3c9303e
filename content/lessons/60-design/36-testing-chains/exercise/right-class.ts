export type Mail = { subject: string; sender: string; read: boolean };

/** The real inbox returns a copy from from() and unread(). */
export interface Inbox {
  from(sender: string): Inbox;
  unread(): Inbox;
  tap(look: (inbox: Inbox) => void): Inbox;
  subjects(): string[];
}

class FakeInbox implements Inbox {
  constructor(
    private readonly mails: readonly Mail[],
    private readonly tests: readonly ((mail: Mail) => boolean)[] = [],
  ) {}

  from(sender: string): FakeInbox {
    return new FakeInbox(this.mails, [...this.tests, (mail) => mail.sender === sender]);
  }

  unread(): FakeInbox {
    return new FakeInbox(this.mails, [...this.tests, (mail) => !mail.read]);
  }

  tap(look: (inbox: Inbox) => void): this {
    look(this);
    return this;
  }

  subjects(): string[] {
    return this.mails.filter((mail) => this.tests.every((test) => test(mail))).map((mail) => mail.subject);
  }
}

export const fakeInbox = (mails: readonly Mail[]) => new FakeInbox(mails);

export function newMail(inbox: Inbox, sender?: string): string[] {
  if (sender !== undefined) inbox = inbox.from(sender);
  return inbox.unread().subjects();
}
