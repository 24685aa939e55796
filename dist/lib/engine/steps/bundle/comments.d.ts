import type { Description } from '../../openapi/description.js';
import type { Location } from '../../openapi/location.js';
import { type CommentLine } from '../../tree/layout.js';
import type { Item, Node } from '../../tree/node.js';
/** The comments that belong to a part but stand outside its node: around its file, or at its key. */
export declare function commentsAround(description: Description, { file, pointer }: Location): CommentLine[];
export declare function commentsOf(member: Item | undefined): CommentLine[];
export declare function withCommentsAbove<Member extends Item>(member: Member, comments: readonly CommentLine[]): Member;
/** Puts comments above the first member of a collection, which takes block style to make room for them. */
export declare function withLeadingComments(node: Node, comments: readonly CommentLine[]): Node;
