from collections.abc import Iterator
from itertools import islice


def read_log() -> Iterator[str]:
    for line in ["200 /home", "500 /cart", "500 /pay", "200 /help"]:
        print("read", line)
        yield line


statuses = (int(line[:3]) for line in read_log())
# ^?
failed = (status for status in statuses if status == 500)
served = (status for status in statuses if status == 200)

print("nothing read yet")
print("first failure:", list(islice(failed, 1)))
print("served:", len(list(served)))  # The log has two.
