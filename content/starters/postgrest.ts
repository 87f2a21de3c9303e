// A filter changes its request, so the second query has the first one's too.
import { PostgrestClient } from "@supabase/postgrest-js";

// This fetch prints each request, and answers with no rows.
const client = new PostgrestClient("https://shop.example", {
  fetch: async (url) => {
    console.log(decodeURIComponent(String(url)));
    return new Response("[]");
  },
});

// Try a function that makes the request afresh each time.
const books = client.from("books").select("title");

await books.eq("genre", "crime");
// @warns reused-builder
await books.eq("genre", "poetry");
