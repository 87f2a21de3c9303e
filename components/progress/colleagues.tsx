"use client";

import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { lessonsOf } from "@/lib/course/order";
import type { LessonSummary } from "@/lib/course/types";
import { isDone } from "@/lib/reader/storage";
import { type Colleague, readColleague, withColleague } from "@/lib/reader/storage/colleagues";
import { bytesOf } from "@/lib/reader/storage/progress-file";
import { useChosenPath, useCourse } from "../course/course-context";
import { FileButton } from "../ui/file-button";
import { Notice } from "../ui/notice";

/** Several people's progress files against one path. They are only read, and are gone when the page is left. */
export function Colleagues(): ReactNode {
  const course = useCourse();
  const ownPath = useChosenPath();
  const [people, setPeople] = useState<Colleague[]>([]);
  const [faults, setFaults] = useState<string[]>([]);
  const [picked, setPicked] = useState<string>();
  const slug = picked ?? (ownPath ?? course.paths[0])?.slug ?? "";
  const lessons = lessonsOf(
    course,
    course.paths.find((path) => path.slug === slug),
  );

  async function add(files: File[]): Promise<void> {
    const refused: string[] = [];
    for (const file of files) {
      try {
        const bytes = await bytesOf(file).catch(() =>
          Promise.reject(new Error(`${file.name} is not a file that can be read.`)),
        );
        const person = readColleague(bytes, file.name);
        setPeople((known) => withColleague(known, person));
      } catch (error) {
        refused.push((error as Error).message);
      }
    }
    setFaults(refused);
  }

  // The whole page takes them, since a browser would leave it for a file that misses its mark.
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type !== "drop") return;
    void add([...event.dataTransfer.files]);
    document.getElementById("colleagues")?.scrollIntoView();
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <>
      <div className="button-row needs-script">
        <FileButton accept=".json,application/json" multiple onChoose={add}>
          Choose colleagues’ files
        </FileButton>
        {people.length > 0 && (
          <>
            <label className="field">
              Path
              <select value={slug} onChange={({ currentTarget }) => setPicked(currentTarget.value)}>
                {course.paths.map((path) => (
                  <option key={path.slug} value={path.slug}>
                    {path.title}
                  </option>
                ))}
                <option value="">The whole course</option>
              </select>
            </label>
            <button type="button" className="button quiet" onClick={() => setPeople([])}>
              Clear the table
            </button>
          </>
        )}
      </div>
      {faults.map((fault, index) => (
        <Notice key={index} isError>
          {fault}
        </Notice>
      ))}
      {people.length > 0 && <Table people={people} lessons={lessons} />}
    </>
  );
}

function Table({ people, lessons }: { people: Colleague[]; lessons: LessonSummary[] }): ReactNode {
  const doneBy = (person: Colleague): number => lessons.filter((lesson) => isDone(lesson, person)).length;
  const finished = people.filter((person) => doneBy(person) === lessons.length).length;
  return (
    <>
      <p className="totals" role="status">
        <span>
          {finished} of {people.length} finished
        </span>
        <small>
          <span className="lesson-mark" data-progress="solved" /> done
        </small>
        <small>
          <span className="lesson-mark" data-progress="read" /> read, with its exercise still to solve
        </small>
      </p>
      <div className="table colleagues" tabIndex={0} role="region" aria-label="Who has finished">
        <table>
          <thead>
            <tr>
              <th scope="col">Name</th>
              <th scope="col">Done</th>
              <th scope="col">Exported</th>
              {lessons.map(({ slug, title }) => (
                <th key={slug} scope="col" className="lesson-column">
                  <span>{title}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {people.map((person, index) => (
              <tr key={index}>
                <th scope="row" title={person.fileName}>
                  {person.name}
                </th>
                <td>
                  {doneBy(person)} of {lessons.length} {doneBy(person) === lessons.length && <strong>Finished</strong>}
                </td>
                <td>
                  {person.exportedAt
                    ? new Date(person.exportedAt).toLocaleDateString([], { dateStyle: "medium" })
                    : "No date"}
                </td>
                {lessons.map((lesson) => {
                  const state = isDone(lesson, person) ? "done" : person.read.has(lesson.slug) ? "read" : "not read";
                  return (
                    <td key={lesson.slug} className="lesson-column">
                      <span
                        className="lesson-mark"
                        data-progress={{ done: "solved", read: "read", "not read": undefined }[state]}
                      >
                        <span className="visually-hidden">{state}</span>
                      </span>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
