"use client";

import { lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import type { RecordedExercise } from "@/lib/course/exercise";
import { withRecipes } from "@/lib/course/with-recipes";
import { PrintedFiles } from "../example/printed-files";
import { useExample } from "../example/use-example";
import { Workbench } from "../example/workbench";
import { useProgress } from "../ui/use-store";
import { CheckBar, CheckList } from "./check-results";
import { useCheck } from "./use-check";

const Solution = lazy(() =>
  import("./solution").catch(() => ({
    default: () => <p role="alert">The solution could not be loaded. Check the connection, and reload the page.</p>,
  })),
);

interface ExerciseProps {
  slug: string;
  exercise: RecordedExercise;
  hints: ReactNode[];
  /** What the lesson says once the exercise is solved. */
  afterword?: ReactNode;
}

export function Exercise({ slug, exercise, hints, afterword }: ExerciseProps): ReactNode {
  const model = useExample(exercise.starter);
  const { checked, check } = useCheck(slug, model.session, exercise);
  const [hintsShown, setHintsShown] = useState(0);
  const [showsSolution, setShowsSolution] = useState(false);
  const wasSolved = useProgress().solved.has(slug);
  const hasMoreHints = hintsShown < hints.length;

  const { work, state } = model;
  useEffect(() => {
    const files = withRecipes(state.files, exercise.recipes);
    if (files !== state.files) work.edit(files);
  }, [work, state.files, exercise.recipes]);

  return (
    <Workbench
      model={model}
      variant="exercise"
      above={
        <>
          <CheckBar slug={slug} checked={checked} files={state.files} wasSolved={wasSolved} onCheck={check} />
          <CheckList listed={exercise.listed} results={checked?.results} />
        </>
      }
    >
      <PrintedFiles model={model} recorded={exercise.starter.files} />
      <div className="exercise-help needs-script">
        <div aria-live="polite">{wasSolved && afterword && <div className="afterword prose">{afterword}</div>}</div>
        {exercise.recipes.map(({ name }) => (
          <p className="exercise-recipe" key={name}>
            If it helps, import the lesson’s recipe from <code>{`"./${name.replace(/ts$/, "js")}"`}</code>.
          </p>
        ))}
        <div aria-live="polite">
          {hints.slice(0, hintsShown).map((hint, index) => (
            <div className="hint" key={index}>
              <strong>Hint {index + 1}</strong>
              <div>{hint}</div>
            </div>
          ))}
        </div>
        <div className="button-row">
          {hints.length > 0 && (
            <button
              type="button"
              className="button"
              aria-disabled={!hasMoreHints}
              onClick={() => hasMoreHints && setHintsShown(hintsShown + 1)}
            >
              {hasMoreHints ? `Show hint ${hintsShown + 1} of ${hints.length}` : "No more hints"}
            </button>
          )}
          <button
            type="button"
            className="button"
            aria-expanded={showsSolution}
            onClick={() => setShowsSolution(!showsSolution)}
          >
            {showsSolution ? "Hide solution" : "Show solution"}
          </button>
        </div>
        {showsSolution && (
          <Suspense fallback={<p className="empty">Loading…</p>}>
            <Solution attempt={state.files} solution={exercise.solutionFiles} recorded={exercise.starter.files} />
          </Suspense>
        )}
      </div>
    </Workbench>
  );
}
