// What the user asked for: the coloring, or why there is none, and how the computer knew.
import { WhyNot } from "../../run/why-not.tsx";
import { hasArgument, isRefuted } from "../../state/arguing.ts";
import { coloring, hasColors } from "../../state/coloring.ts";
import { answer, askedMethod } from "../../state/run.ts";
import { colorNames } from "../../state/store.ts";
import { embedded } from "../../state/ui.ts";
import { LessonLink } from "../lesson-link.tsx";
import { Columns } from "./columns.tsx";
import { HowItKnew } from "./how-it-knew.tsx";

// It uses no term of the method: the lesson and the other views bring those.
function Welcome() {
  return (
    <div class="start">
      <h2>Color the dots so that neighbors differ</h2>
      <p>
        A <b>graph</b> is dots (<b>vertices</b>) joined by lines (<b>edges</b>). Timetables, maps
        and Sudokus are all this puzzle.
      </p>
      <LessonLink class="primary">Take the five-minute lesson</LessonLink>
    </div>
  );
}

function Main() {
  const { verdict, reason, More } = answer.value ?? {};
  if (isRefuted.value) return <WhyNot />;
  // Of the edges, the run's own reason is all there is.
  if (verdict === "not-colorable") return <p>{reason}</p>;
  if (hasColors.value || (coloring.value.length > 0 && colorNames.value)) return <Columns />;
  if (!askedMethod.value && !embedded.value) return <Welcome />;
  return More ? null : <p class="empty">The drawing has no colors yet.</p>;
}

export function AnswerView() {
  const { More, sampled, partial } = answer.value ?? {};
  return (
    <>
      {More && (
        <div class="row">
          <More />
        </div>
      )}
      <Main />
      {hasArgument.value && !partial && !isRefuted.value && <WhyNot />}
      {sampled && !partial && <HowItKnew {...sampled} />}
    </>
  );
}
