import { Post } from "./blog.js";

const post = new Post()
  .tag("cooking")
  .tag("weeknights");

const byline = post
  .author()
  .profile()
  .displayName();

console.log(`By ${byline}`);
