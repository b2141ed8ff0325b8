/** Asks for a page's JavaScript, in its places. The answer is null unless the position is inside a script. */
export const JAVASCRIPT_REQUEST = "dayliteReport/javascript";
