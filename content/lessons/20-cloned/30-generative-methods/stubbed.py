from orm import Query

unpaid = Query().filter("unpaid")
# ^?
print(unpaid.filter("overdue").filters)
