import type { ReactNode } from "react";

interface NoticeProps {
  isError?: boolean;
  /** Buttons, by their labels. */
  actions?: Record<string, () => void>;
  children: ReactNode;
}

export function Notice({ isError, actions = {}, children }: NoticeProps): ReactNode {
  return (
    <div className={isError ? "notice is-error" : "notice"} role={isError ? "alert" : "status"}>
      <p>{children}</p>
      {Object.entries(actions).map(([label, act]) => (
        <button key={label} type="button" className="button" onClick={act}>
          {label}
        </button>
      ))}
    </div>
  );
}
