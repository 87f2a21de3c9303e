import { Photo } from "./photo.js";

const photo = new Photo();

photo.load("bridge.jpg");
await photo
  .shrink(8)
  .upload();
