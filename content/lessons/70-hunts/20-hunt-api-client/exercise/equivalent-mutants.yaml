"get: { ...this.headers } → this.headers": No transport here changes the request that it is sent.
