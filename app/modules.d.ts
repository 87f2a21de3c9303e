declare module "*.css";

/** Written by the build, so it may not exist when the types are checked. */
declare module "@/.generated/version" {
  export const contentVersion: string;
}
