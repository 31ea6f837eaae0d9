import { type Signal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { IconButton } from "../../ui/icon.tsx";

interface Props {
  position: Signal<number>;
  last: number;
  noun: string;
  /** Playing waits while the present step is still being computed. */
  waiting?: boolean;
  autoplay?: boolean;
}

/** Play, pause, back and scrub. Long sequences play faster. */
export function Transport({ position, last, noun, waiting, autoplay = false }: Props) {
  const wantsToPlay = useSignal(autoplay);
  const at = Math.min(position.value, last);
  const playing = wantsToPlay.value && at < last;

  useEffect(() => {
    if (!playing || waiting) return;
    const timer = setTimeout(
      () => {
        position.value = at + 1;
        wantsToPlay.value = at + 1 < last;
      },
      Math.max(60, Math.min(1200, 20_000 / last)),
    );
    return () => clearTimeout(timer);
  }, [playing, waiting, at, last]);

  function go(to: number): void {
    wantsToPlay.value = false;
    position.value = to;
  }

  function toggle(): void {
    if (at === last) position.value = 0;
    wantsToPlay.value = !playing;
  }

  return (
    <div class="transport">
      <IconButton name="first" label="To the start" disabled={at === 0} onClick={() => go(0)} />
      <IconButton
        name="back"
        label={`Previous ${noun}`}
        disabled={at === 0}
        onClick={() => go(at - 1)}
      />
      <IconButton
        name={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        disabled={last === 0}
        onClick={toggle}
      />
      <IconButton
        name="next"
        label={`Next ${noun}`}
        disabled={at === last}
        onClick={() => go(at + 1)}
      />
      <IconButton name="last" label="To the end" disabled={at === last} onClick={() => go(last)} />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${noun} ${at} of ${last}`}
        min={0}
        max={last}
        value={at}
        onInput={(event) => go(event.currentTarget.valueAsNumber)}
      />
      <span class="position">
        {noun} {at} of {last}
      </span>
    </div>
  );
}
