const QUOTES = { single: "'", double: '"', detect: undefined };
export function printOptions(options, output) {
    const { indent, keepComments, lineWidth = 0, yamlQuoteStyle = 'detect', yamlCompat } = options;
    return {
        indent,
        // Comments may be private, and an output is often published.
        dropComments: output !== undefined && !keepComments,
        lineWidth: lineWidth > 0 ? lineWidth : undefined,
        quote: QUOTES[yamlQuoteStyle],
        yaml11: yamlCompat !== undefined,
    };
}
