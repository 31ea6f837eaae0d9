import { render } from "preact";
import { App } from "./app.tsx";
import { fitIntoWindow } from "./embed/fit.ts";
import { shareKeyboard } from "./embed/keys.ts";
import { reportToHost } from "./embed/report.ts";
import { followAddress } from "./share/address.ts";
import { reportTask } from "./share/hand-in.tsx";
import { watchEnvironment } from "./state/ui.ts";
import { addStyles } from "./ui/styles.ts";

const root = document.getElementById("app") as HTMLElement;
addStyles(document, pageStyles);
followAddress();
watchEnvironment(root);
reportToHost(root);
reportTask();
fitIntoWindow(root);
shareKeyboard();
render(<App />, root);
