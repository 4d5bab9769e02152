// Each sphere is a square on which the fragment shader works out the true surface and its depth. So spheres
// are perfectly round at any zoom, and meet in exact seams. Positions are in the picture's pixels.

export const vertexShader = /* glsl */ `
  attribute vec4 ball;
  attribute vec3 lit;
  attribute vec3 body;
  attribute vec3 dark;
  uniform vec2 size;
  varying vec2 offset;
  flat varying vec4 sphere;
  flat varying mat3 shades;

  void main() {
    // The margin leaves room to smooth the rim.
    vec2 corner = position.xy * (ball.w + 1.0);
    offset = corner / ball.w;
    sphere = ball;
    shades = mat3(lit, body, dark);
    gl_Position = vec4(2.0 * (vec2(ball.x, size.y - ball.y) + corner) / size - 1.0, 0.0, 1.0);
  }
`;

export const fragmentShader = /* glsl */ `
  uniform float reach;
  uniform float density;
  varying vec2 offset;
  flat varying vec4 sphere;
  flat varying mat3 shades;

  const vec3 LAMP = normalize(vec3(-0.35, 0.45, 0.82));

  void main() {
    float inset = (1.0 - length(offset)) * sphere.w;
    float coverage = clamp(inset * density + 0.5, 0.0, 1.0);
    if (coverage == 0.0) discard;

    vec3 normal = vec3(offset, sqrt(max(0.0, 1.0 - dot(offset, offset))));
    float facing = max(0.0, 0.2 + 0.8 * dot(normal, LAMP));
    vec3 colour = mix(shades[2], shades[1], min(1.0, facing / 0.9));
    colour = mix(colour, shades[0], pow(facing, 12.0));
    colour = mix(shades[2], colour, smoothstep(0.0, 1.6, inset));

    gl_FragColor = vec4(colour, coverage);
    gl_FragDepth = 0.5 - 0.5 * (sphere.z + normal.z * sphere.w) / reach;
  }
`;
