import {
  createElement as h,
  StrictMode,
  useEffect,
  useState,
  useSyncExternalStore,
} from "npm:react@19.3.1";
import { createRoot } from "npm:react-dom@19.3.1/client";
import { createTimer } from "../../../src/timer/mod.ts";

// The real clock, with its pending timeouts on view.
const pending = globalThis.pending = new Set();
const clock = {
  now: Date.now,
  monotonic: () => performance.now(),
  schedule(callback, delay) {
    const id = setTimeout(callback, delay);
    pending.add(id);
    return () => (pending.delete(id), clearTimeout(id));
  },
};
globalThis.mounts = 0;
globalThis.commits = [];

function Countdown() {
  const [timer] = useState(() =>
    createTimer({ duration: "1m", interval: 20, clock })
  );
  const { text, status } = useSyncExternalStore(
    timer.subscribe,
    timer.getSnapshot,
  );
  useEffect(() => {
    globalThis.mounts++;
    timer.start();
    return timer.pause;
  }, [timer]);
  useEffect(() => void globalThis.commits.push(`${text} ${status}`));
  return h("button", { onClick: timer.toggle }, `${text} ${status}`);
}

globalThis.root = createRoot(document.querySelector("div"));
globalThis.root.render(h(StrictMode, null, h(Countdown)));
