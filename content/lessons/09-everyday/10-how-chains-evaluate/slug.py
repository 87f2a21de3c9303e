def split_title(title: str):
    return (
        title
        .strip()
        .lower()
        .split(" ")
    )


words = split_title("  Ten Quick Suppers ")
# ^?
print("-".join(words))

# @error reportAttributeAccessIssue a list has no join
# @raises AttributeError
words.join("-")
