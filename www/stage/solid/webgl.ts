// The only module that imports three.js. It is loaded on demand.

import {
  Camera,
  DynamicDrawUsage,
  InstancedBufferAttribute,
  InstancedMesh,
  PlaneGeometry,
  ShaderMaterial,
  Vector2,
  WebGLRenderer,
} from "three";
import { type BodyPainter, bodiesOf, SMALLEST_BODY } from "./bodies";
import { shadesOf } from "./colours";
import type { Ball, SolidPicture } from "./picture";
import { fragmentShader, vertexShader } from "./shaders";

const ATTRIBUTE_SIZES = { ball: 4, lit: 3, body: 3, dark: 3 };

/** Renders on a canvas of its own and copies that to the stage, until `until` aborts. */
export function webglBodyPainter(gl: WebGL2RenderingContext, until: AbortSignal): BodyPainter {
  const renderer = new WebGLRenderer({ canvas: gl.canvas, context: gl, alpha: true });
  const uniforms = { size: { value: new Vector2() }, reach: { value: 1 }, density: { value: 1 } };
  const material = new ShaderMaterial({ vertexShader, fragmentShader, uniforms, transparent: true });
  // The picture is already projected.
  const camera = new Camera();
  let mesh = meshFor(1, material);

  until.addEventListener("abort", () => {
    release(mesh);
    material.dispose();
    renderer.dispose();
  });

  return (context, picture) => {
    const { width, height } = context.canvas;
    const { size, balls } = picture;
    if (mesh.instanceMatrix.count < balls.length) {
      release(mesh);
      mesh = meshFor(balls.length, material);
    }
    place(mesh, bodiesOf(picture), picture);
    uniforms.size.value.set(size.width, size.height);
    uniforms.reach.value = balls.reduce((most, { z, r }) => Math.max(most, 2 * (Math.abs(z) + r)), 1);
    uniforms.density.value = width / size.width;
    if (gl.canvas.width !== width || gl.canvas.height !== height) renderer.setSize(width, height, false);
    renderer.render(mesh, camera);
    context.globalAlpha = 1;
    context.drawImage(gl.canvas, 0, 0, size.width, size.height);
  };
}

function meshFor(capacity: number, material: ShaderMaterial): InstancedMesh {
  const geometry = new PlaneGeometry(2, 2);
  for (const [name, size] of Object.entries(ATTRIBUTE_SIZES)) {
    const attribute = new InstancedBufferAttribute(new Float32Array(size * capacity), size);
    geometry.setAttribute(name, attribute.setUsage(DynamicDrawUsage));
  }
  const mesh = new InstancedMesh(geometry, material, capacity);
  mesh.frustumCulled = false;
  return mesh;
}

function place(mesh: InstancedMesh, bodies: Ball[], picture: SolidPicture): void {
  mesh.count = bodies.length;
  for (const [instance, ball] of bodies.entries()) {
    const values = {
      ball: [ball.x, ball.y, ball.z, Math.max(ball.r, SMALLEST_BODY)],
      ...shadesOf(ball, picture),
    };
    for (const [name, numbers] of Object.entries(values)) {
      const attribute = mesh.geometry.getAttribute(name);
      attribute.array.set(numbers, instance * numbers.length);
      attribute.needsUpdate = true;
    }
  }
}

function release(mesh: InstancedMesh): void {
  mesh.geometry.dispose();
  mesh.dispose();
}
