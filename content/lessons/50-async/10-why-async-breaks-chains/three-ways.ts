import { Photo } from "./photo.js";

// Nested awaits
await (await new Photo().load("harbour.jpg"))
  .shrink(4)
  .upload();

// The promise's own chain
await new Photo()
  .load("market.jpg")
  .then((photo) => photo.shrink(5))
  .then((photo) => photo.upload());

// Separate statements
const photo = new Photo();
await photo.load("bridge.jpg");
await photo
  .shrink(8)
  .upload();
