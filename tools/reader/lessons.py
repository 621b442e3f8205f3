"""The batches of each step, set in a process of their own while the network learns from the step before."""

import signal
import time
from collections.abc import Iterable
from dataclasses import dataclass

from torch.utils.data import DataLoader, Dataset

from losses import Batch, collate
from strips import Press

LINES_PER_DIRECTION = 16


@dataclass(slots=True)
class Lesson:
    batches: list[Batch]
    seed: int
    """For what the loss draws at random."""
    seconds: float
    """Processor time that setting the lines took."""


class Lessons(Dataset[Lesson]):
    def __init__(self, press: Press, classes: list[str], seed: int) -> None:
        self.press, self.seed = press, seed
        self.class_ids = {label: index for index, label in enumerate(classes)}

    def __getitem__(self, step: int) -> Lesson:
        began = time.process_time()
        # Seeding each step makes a resumed run see the lines that an unbroken one would.
        self.press.random.seed(f"{self.seed} {step}")
        seed = self.press.random.getrandbits(32)
        batches = [
            collate([self.press.strip(vertical) for _ in range(LINES_PER_DIRECTION)], vertical, self.class_ids)
            for vertical in (False, True)
        ]
        return Lesson(batches, seed, time.process_time() - began)

    def of_steps(self, steps: range) -> Iterable[Lesson]:
        return DataLoader(
            self,
            batch_size=None,
            sampler=steps,
            num_workers=1,
            # Open fonts cannot be pickled.
            multiprocessing_context="fork",
            # Ctrl+C reaches both processes, and the trainer has yet to save.
            worker_init_fn=ignore_interrupts,
        )


def ignore_interrupts(_worker: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
