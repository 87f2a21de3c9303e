- id: return
  file: bill.ts
  replace:
    "    priceOf(order);": "    return priceOf(order);"
  shows: ["To pay: 45"]
  result: The next handler gets 45, and not a promise of it.

- id: catch-last
  file: no-order.ts
  replace:
    "  .catch((error) => console.log(`Sorry: ${error.message}`))\n  .then(() => console.log(\"Parcel sent\"));": "  .then(() => console.log(\"Parcel sent\"))\n  .catch((error) => console.log(`Sorry: ${error.message}`));"
  shows: ["Sorry: No order 8"]
  lacks: ["Parcel sent\n"]
  result: The error passes over all three `then`s, and no parcel is sent.

- id: fail
  file: spinner.ts
  replace:
    "findOrder(7)": "findOrder(8)"
  shows: ["Sorry: No order 8", "spinning: false"]
  result: The `finally` handler runs, and the error goes on past it to the `catch`.

- id: in-line
  file: branches.ts
  replace:
    "posted = price.then": "posted = discounted.then"
  shows: ["and the postage: 39"]
  result: Now it is one chain, and the postage is added to 35.

- id: all
  file: in-stock.ts
  replace:
    "const available = basket.filter(async (item) => await inStock(item));": "const answers = await Promise.all(basket.map((item) => inStock(item)));\nconst available = basket.filter((_, index) => answers[index]);"
  shows: ["[ 'tea' ]"]
  result: "`filter` now gets a real `true` or `false` for each item."
