// The first screen's words. They use no term of the method: the lesson and the other views bring those.
import { LessonLink } from "./lesson-link.tsx";

export function StartView() {
  return (
    <div class="start">
      <h2>Color the dots so that neighbors differ</h2>
      <p>
        A <b>graph</b> is dots (<b>vertices</b>) joined by lines (<b>edges</b>). Two dots on one
        line must not share a color. Timetables, maps and Sudokus are all this puzzle.
      </p>
      <p>How can a computer be sure that it can be done, without trying every way?</p>
      <LessonLink class="primary">Take the five-minute lesson</LessonLink>
    </div>
  );
}
