import { expect, test } from "vitest";
import { portOption, withPortFromNpm } from "../../scripts/lib/port.mjs";

test("the port is optional, and has two spellings", () => {
  expect(portOption([])).toBeUndefined();
  expect(portOption(["--port", "8080"])).toBe(8080);
  expect(portOption(["--port=65535"])).toBe(65535);
});

test.each(["abc", "", "0", "-1", "65536", "80.5", "1e3", "0x50"])("port %j is refused by name", (port) => {
  expect(() => portOption(["--port", port])).toThrow(
    `--port must be a whole number from 1 to 65535, not "${port}"`,
  );
});

test("--port needs a value", () => {
  expect(() => portOption(["--port"])).toThrow("--port must be");
});

test.each(["8080", "--host"])("the stray argument %s gets the right spelling", (argument) => {
  expect(() => portOption([argument])).toThrow("npm start -- --port");
});

test("the port is found where PowerShell has let npm take the option", () => {
  expect(portOption(withPortFromNpm(["8080"], { npm_config_port: "true" }))).toBe(8080);
  expect(portOption(withPortFromNpm([], { npm_config_port: "8080" }))).toBe(8080);
  expect(portOption(withPortFromNpm([], {}))).toBeUndefined();
});
