import { isAtLaunchScreen } from '../../ui/navigation';

/**
 * Whether a note that opens with text in it gets the cursor. On a touch screen that would raise the keyboard
 * over a note opened to be read, so there it only does when the app starts up where the writer left off.
 */
export function shouldTakeFocus(): boolean {
  return isAtLaunchScreen() || matchMedia('(pointer: fine)').matches;
}
