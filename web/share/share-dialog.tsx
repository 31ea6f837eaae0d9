import { Dialog } from "../ui/dialog.tsx";

export function ShareDialog({ onClose }: { onClose(): void }) {
  return (
    <Dialog title="Share" onClose={onClose}>
      <p>Links are not available in this build.</p>
    </Dialog>
  );
}
