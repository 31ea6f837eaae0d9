import { render } from "preact";
import { App } from "./app.tsx";
import { loadExample } from "./examples/index.ts";
import { watchEnvironment } from "./state/ui.ts";

const root = document.getElementById("app") as HTMLElement;
watchEnvironment(root);
loadExample("petersen", { fresh: true });
render(<App />, root);
