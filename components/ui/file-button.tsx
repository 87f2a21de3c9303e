import { type ReactNode, useRef } from "react";

interface FileButtonProps {
  accept: string;
  multiple?: boolean;
  className?: string;
  onChoose(files: File[]): void;
  children: string;
}

export function FileButton({ onChoose, children, className = "button", ...input }: FileButtonProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className={className} onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input
        {...input}
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          onChoose([...(currentTarget.files ?? [])]);
          // So that choosing the same file again counts as a change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
