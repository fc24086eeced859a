"""The one error that this package raises for input that cannot be used."""


class SectionError(ValueError):
    """A name that cannot be read, or geometry that cannot be built.

    `subject` names the part at fault (`steel`, `bars`, `hoops`, ...), so that a caller can point at its line.
    """

    def __init__(self, cause: str, remedy: str, subject: str = "") -> None:
        super().__init__(cause, remedy, subject)
        self.cause = cause
        self.remedy = remedy
        self.subject = subject

    def __str__(self) -> str:
        return f"{self.cause}\n{self.remedy}"
