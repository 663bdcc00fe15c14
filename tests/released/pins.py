"""Files of facts. A line is a subject and its facts, with tabs between: name, or name:fact."""


def write(path, subjects):
    lines = []
    for subject, facts in subjects.items():
        firsts = {name: fact[0] if isinstance(fact, list) else fact for name, fact in facts.items()}
        assert not any(":" in name for name in firsts), subject
        cells = [f"{name}:{fact}" if fact else name for name, fact in firsts.items()]
        lines.append("\t".join([subject, *cells]) + "\n")
    path.write_text("".join(lines), encoding="utf-8")


def read(path):
    subjects = {}
    for line in path.read_text(encoding="utf-8").splitlines():
        subject, *cells = line.split("\t")
        subjects[subject] = dict(cell.partition(":")[::2] for cell in cells)
    return subjects


def broken(pinned, today):
    """Each pinned fact that is no longer true. Anything may be added."""
    found = []
    for subject, facts in pinned.items():
        if subject not in today:
            found.append(f"{subject} is gone")
            continue
        for name, fact in facts.items():
            now = today[subject].get(name)
            if now is None:
                found.append(f"{subject}: {name} is gone")
            elif fact not in (now if isinstance(now, list) else [now]):
                found.append(f"{subject}: {name} was {fact}, and is {now}")
    return found
