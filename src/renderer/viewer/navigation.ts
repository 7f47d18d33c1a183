/** Turns the pointer, wheel and keys into camera moves, clicks and boxes. */
import { type Ref, shallowRef } from 'vue';
import { type Camera, type Size, orbit, pan, unproject, zoom } from './camera.ts';
import type { Pixel } from './picking.ts';

/** What dragging with the main button does. */
export type Drag = 'orbit' | 'pan' | 'box';

export interface Navigator {
  camera: Ref<Camera>;
  size: () => Size;
  dragOf: (event: PointerEvent) => Drag;
  /** Whether the view may turn. */
  turns: () => boolean;
  /** The depth of what lies at a pixel, toward which the wheel zooms. */
  depthAt: (at: Pixel) => number;
  hover: (at: Pixel | undefined) => void;
  tap: (at: Pixel, event: PointerEvent) => void;
  box: (from: Pixel, to: Pixel, event: PointerEvent) => void;
}

/** A press that moves fewer pixels than this is a click. */
const CLICK_SLACK = 4;
const RADIANS_PER_PIXEL = 0.007;
const KEY_PIXELS = 30;
const ZOOM_PER_PIXEL = 0.0015;
const ARROWS: Record<string, Pixel | undefined> = {
  ArrowLeft: { x: -KEY_PIXELS, y: 0 },
  ArrowRight: { x: KEY_PIXELS, y: 0 },
  ArrowUp: { x: 0, y: -KEY_PIXELS },
  ArrowDown: { x: 0, y: KEY_PIXELS },
};
const ZOOM_KEYS: Record<string, number | undefined> = { '+': 0.8, '=': 0.8, '-': 1.25 };

function pixelOf(event: MouseEvent): Pixel {
  const { left, top } = (event.currentTarget as HTMLElement).getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/** `listeners` go on the canvas; `box` is the selection box while it is being dragged. */
export function useNavigation(view: Navigator): { listeners: object; box: Ref<[Pixel, Pixel] | undefined> } {
  const { camera } = view;
  const box = shallowRef<[Pixel, Pixel]>();
  let press: { start: Pixel; last: Pixel; drag: Drag; moved: boolean } | undefined;

  function move(drag: Drag, dx: number, dy: number): void {
    camera.value =
      drag === 'orbit' && view.turns()
        ? orbit(camera.value, -RADIANS_PER_PIXEL * dx, RADIANS_PER_PIXEL * dy)
        : pan(camera.value, view.size(), dx, dy);
  }

  const listeners = {
    pointerdown(event: PointerEvent): void {
      if (!event.isPrimary) return;
      (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
      const start = pixelOf(event);
      press = { start, last: start, drag: event.button === 0 ? view.dragOf(event) : 'pan', moved: false };
    },
    pointermove(event: PointerEvent): void {
      if (!event.isPrimary) return;
      const at = pixelOf(event);
      if (!press) return view.hover(at);
      if (!press.moved && Math.hypot(at.x - press.start.x, at.y - press.start.y) < CLICK_SLACK) return;
      if (!press.moved) view.hover(undefined);
      if (press.drag === 'box') box.value = [press.start, at];
      else move(press.drag, at.x - press.last.x, at.y - press.last.y);
      press = { ...press, last: at, moved: true };
    },
    pointerup(event: PointerEvent): void {
      if (box.value) view.box(...box.value, event);
      else if (press && !press.moved) view.tap(press.start, event);
      press = box.value = undefined;
    },
    pointercancel: (): void => void (press = box.value = undefined),
    pointerleave: (): void => view.hover(undefined),
    contextmenu: (event: Event): void => event.preventDefault(),
    wheel(event: WheelEvent): void {
      event.preventDefault();
      const at = pixelOf(event);
      // A pinch on a touchpad arrives as a wheel with Ctrl, in small steps.
      const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 32) * (event.ctrlKey ? 5 : 1);
      const anchor = unproject(camera.value, view.size(), { ...at, depth: view.depthAt(at) });
      camera.value = zoom(
        camera.value,
        Math.exp(ZOOM_PER_PIXEL * Math.max(-400, Math.min(400, pixels))),
        anchor,
      );
      view.hover(at);
    },
    keydown(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const [arrow, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
      if (arrow) move(event.shiftKey ? 'pan' : 'orbit', arrow.x, arrow.y);
      else if (factor) camera.value = zoom(camera.value, factor);
      else if (event.key === 'Home') camera.value = { ...camera.value, fitted: true };
      else return;
      event.preventDefault();
    },
  };
  return { listeners, box };
}
