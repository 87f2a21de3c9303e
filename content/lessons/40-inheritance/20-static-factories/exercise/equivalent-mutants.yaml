"parse: \"A track has no name.\" → \"A track has no name.x\"": The task leaves the message open.
