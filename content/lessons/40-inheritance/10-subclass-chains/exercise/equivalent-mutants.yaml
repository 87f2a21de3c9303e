"add: \"A battery cannot fly.\" → \"A battery cannot fly.x\"": The task leaves the message open.
