interface Analytics {
  signedUp(): Analytics;
  paid(): Analytics;
}

// Every method name is an event to record.
const analytics = new Proxy({} as Analytics, {
  get(_, name) {
    // if (name === "then") return undefined;
    return () => {
      console.log(`event: ${String(name)}`);
      return analytics;
    };
  },
});

async function connect(): Promise<Analytics> {
  return analytics;
}

// @throws UnsettledAwait
const events = await connect();
events
  .signedUp()
  .paid();
