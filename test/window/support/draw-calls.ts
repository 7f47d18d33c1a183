/** Counts WebGL's draw calls from outside the product. It takes effect when the page next loads. */
export async function watchDrawCalls(page) {
  await page.addInitScript(() => {
    const frames = (window.drawnFrames = []);
    const gl = WebGL2RenderingContext.prototype;
    for (const name of [
      'clear',
      'drawArrays',
      'drawElements',
      'drawArraysInstanced',
      'drawElementsInstanced',
    ]) {
      const original = gl[name];
      gl[name] = function (...values) {
        if (name === 'clear') frames.push([]);
        else
          frames
            .at(-1)
            .push(values[name.includes('Arrays') ? 2 : 1] * (name.endsWith('Instanced') ? values.at(-1) : 1));
        return original.apply(this, values);
      };
    }
  });
  /** The frames drawn since the last call, each as the number of vertices in each of its draw calls. */
  return () => page.evaluate(() => window.drawnFrames.splice(0));
}
