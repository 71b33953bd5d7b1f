// Start the page. The server draws every screen; these modules only carry changes there and pictures back.
import { listenToControls } from "./controls.js";
import { listenToDrops } from "./drops.js";
import { refresh, watch } from "./screen.js";
import { showAlert } from "./status.js";
import { claimTab } from "./tab.js";

try {
  await claimTab();
  listenToControls();
  listenToDrops();
  addEventListener("hashchange", refresh);
  await refresh();
  watch();
} catch (error) {
  showAlert(error.message);
}
