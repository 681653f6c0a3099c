"""Checks the matching measures against cases small enough to count."""

import unittest

from measures import Frame, Note, f_measure, frame_f_measure, most_pairs, onset_f_measure, pitch_of, pitches_at
from pieces import joint_labels


class MeasuresTest(unittest.TestCase):
    def test_an_octave_is_twelve_semitones(self) -> None:
        self.assertEqual([pitch_of(hertz) for hertz in (220, 440, 1760)], [57, 69, 93])

    def test_f_is_the_harmonic_mean_of_precision_and_recall(self) -> None:
        self.assertAlmostEqual(f_measure(3, 4, 6), 2 / (4 / 3 + 6 / 3))
        self.assertEqual(f_measure(0, 0, 0), 0)

    def test_earlier_pairs_make_way_for_a_later_one(self) -> None:
        self.assertEqual(most_pairs([[0, 1], [1, 2], [0]]), 3)
        self.assertEqual(most_pairs([[0, 1], [0], [1], []]), 2)
        self.assertEqual(most_pairs([[n, n + 1] for n in range(5000)] + [[0]]), 5001)

    def test_the_nearest_frame_answers(self) -> None:
        frames = [Frame(1, [60]), Frame(2, [62])]
        for time, pitches in ((0.94, []), (0.96, [60]), (1.5, [60]), (1.51, [62]), (2.04, [62]), (2.06, [])):
            self.assertEqual(pitches_at(frames, time), pitches, time)

    def test_a_frame_is_right_within_a_quarter_tone(self) -> None:
        for pitch, score in ((59.49, 0), (59.5, 1), (60.5, 1), (60.51, 0), (72, 0)):
            self.assertEqual(frame_f_measure([Frame(0, [60])], [Frame(0, [pitch])]), score, pitch)

    def test_counts_are_summed_over_frames_and_a_unison_needs_two_answers(self) -> None:
        labels = [Frame(0, [60, 60, 67]), Frame(1, []), Frame(2, [64])]
        answers = [Frame(0, [67, 60]), Frame(1, [50]), Frame(2, [64, 76])]
        self.assertAlmostEqual(frame_f_measure(labels, answers), 2 * 3 / (4 + 5))
        self.assertEqual(frame_f_measure(labels, []), 0)

    def test_an_onset_is_right_within_50_ms_and_a_quarter_tone(self) -> None:
        for onset, pitch, score in ((0.95, 60, 1), (1.05, 60.5, 1), (0.949, 60, 0), (1.051, 60, 0), (1, 60.51, 0)):
            self.assertEqual(onset_f_measure([Note(1, 60)], [Note(onset, pitch)]), score, (onset, pitch))

    def test_onsets_pair_one_to_one_and_not_by_nearness(self) -> None:
        self.assertAlmostEqual(onset_f_measure([Note(1, 60)], [Note(0.99, 60), Note(1.01, 60)]), 2 * 1 / (1 + 2))
        self.assertEqual(onset_f_measure([Note(1, 60), Note(0.95, 60)], [Note(1.04, 60), Note(0.99, 60)]), 1)

    def test_a_mixture_has_the_labels_of_every_part(self) -> None:
        parts = [[Frame(0, [60])], [Frame(0, [60]), Frame(1, [62])]]
        self.assertEqual(joint_labels(parts), [Frame(0, [60, 60]), Frame(1, [62])])


if __name__ == "__main__":
    unittest.main()
