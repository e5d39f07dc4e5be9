/**
 * Stands in for react-style-singleton, with which Radix adds <style> elements to freeze the page's
 * scroll bar. The content security policy forbids those, and this page never scrolls.
 */
export const styleSingleton = () => () => null;
