import js from "@eslint/js";
import globals from "globals";

const markup = {
  selector: "MemberExpression[property.name=/^(html|innerHTML|outerHTML|insertAdjacentHTML)$/]",
  message: "Labels must stay text.",
};

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-shadow": "error", "prefer-const": "error", "no-eval": "error" } },
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, d3: "readonly" } },
    rules: { "no-restricted-syntax": ["error", markup] },
  },
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
