from functools import wraps


def _generative(change):
    @wraps(change)
    def step(self, *args, **kwargs):
        clone = self._generate()
        change(clone, *args, **kwargs)
        return clone

    return step


class Query:
    filters: tuple[str, ...] = ()

    def _generate(self):
        clone = object.__new__(type(self))
        clone.__dict__ = self.__dict__.copy()
        return clone

    @_generative
    def filter(self, condition: str):
        self.filters += (condition,)
