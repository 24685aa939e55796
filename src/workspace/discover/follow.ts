import { closure } from '../../engine/collections.js';
import type { Diagnostic } from '../../engine/diagnostics/diagnostic.js';
import { guessShape } from '../../engine/guess-shape.js';
import { formatReference, isRemote, parseReference } from '../../engine/openapi/address.js';
import { FragmentShape } from '../../engine/openapi/fragment.js';
import { outwardReferences, type Reference, referencesIn, referencesOfFile } from '../../engine/openapi/references.js';
import { isTyped } from '../../engine/openapi/shape.js';
import type { Shape } from '../../engine/openapi/types.js';
import { declaredVersion } from '../../engine/openapi/version.js';
import { filesAddedTo } from '../../engine/options.js';
import { syntaxOf } from '../../engine/syntax/read.js';
import { get } from '../../engine/tree/query.js';
import { isInPlace, jobsOf } from '../configs/jobs.js';
import { realPath } from '../files/file-source.js';
import { isUrl } from '../files/paths.js';
import { collectingAsync } from '../files/store.js';
import { exampleFilesOf } from './example-files.js';
import type { Graph, GraphFile } from './graph.js';
import { lookalike } from './lookalike.js';
import type { Reader } from './search.js';

interface GrowingFile extends GraphFile {
  readonly learnt: FragmentShape;
  readonly targets: Set<GrowingFile>;
  readonly referrers: Set<GraphFile>;
  /** The shape that it had when it was last searched for references as a whole. */
  walkedAs?: string;
  exampleFiles?: readonly string[];
  /** Whether an example names it. It is then data, unless a real reference leads to it too. */
  isExample?: boolean;
}

/** Builds the graph by following references. Each file is read once, and learns its shape from what leads to it. */
export class GraphBuilder {
  private readonly reader: Reader;
  private readonly files = new Map<string, GrowingFile>();

  constructor(reader: Reader) {
    this.reader = reader;
  }

  get graph(): Graph {
    return this.files;
  }

  /** Adds a file and all that it reaches. */
  async add(path: string): Promise<GraphFile> {
    const root = await this.load(path, true);
    const pending: { from: GrowingFile; references: readonly Pick<Reference, 'kind' | 'text' | 'shape'>[] }[] =
      root.document ? [{ from: root, references: learn(root, [], guessShape(root.document.root, path)) }] : [];
    // A file that an overlay or rule will refer to has no type yet, but it has to be at hand.
    const jobs = root.document ? jobsOf(path, root.config, this.reader.request.print) : [];
    const added = jobs.flatMap(({ settings }) => filesAddedTo(path, settings));
    const untyped = [...new Set(added)].map(
      (file) => ({ kind: '$ref', text: formatReference({ file, pointer: [] }, path), shape: 'Extension' }) as const,
    );
    pending.push({ from: root, references: untyped });
    for (const { from, references } of pending) {
      const seen = new Set<string>();
      for (const { kind, text, shape } of references) {
        if (kind === 'schemaName' || seen.has(text)) continue;
        if (isTyped(shape)) seen.add(text);
        const { file, pointer, anchor } = parseReference(text, from.path);
        if (isRemote(file) && !(isUrl(file) && this.reader.request.allowRemote)) continue;
        // What is neither YAML nor JSON by its name, and has no type, is text such as a code sample.
        const target = this.files.get(file) ?? (await this.load(file, isTyped(shape) || syntaxOf(file) !== undefined));
        link(from, target);
        const found = learn(target, anchor === undefined ? pointer : [], shape);
        if (found.length > 0) pending.push({ from: target, references: found });
      }
    }
    const bundles = jobs.filter((job) => !isInPlace(job) && job.settings.bundle !== false);
    if (bundles.length > 0)
      await this.addExampleFiles(
        root,
        bundles.some(({ settings }) => settings.bundleExamples),
      );
    return root;
  }

  /** Notes the files that a description's examples name. If they `areBundled`, they join the graph as data. */
  private async addExampleFiles(root: GrowingFile, areBundled: boolean): Promise<void> {
    const reached = closure([root], ({ targets }) => targets);
    for (const from of reached) {
      from.exampleFiles ??= await exampleFilesOf(from, this.reader.request.files);
      for (const path of areBundled ? from.exampleFiles : []) {
        const target = await this.load(path, syntaxOf(path) !== undefined);
        target.isExample = true;
        link(from, target);
        reached.add(target);
      }
    }
  }

  private async load(path: string, isDocument: boolean): Promise<GrowingFile> {
    const known = this.files.get(path);
    if (known) return known;
    const { request, store, configs } = this.reader;
    const content = await (isDocument ? store.document(path) : store.text(path));
    const errors: Diagnostic[] = [...content.errors];
    const isMissing = content.text === undefined && errors.length === 0 && !isRemote(path);
    const protection = async (): Promise<string | undefined> => request.files.protection?.(path);
    const learnt = new FragmentShape();
    const file: GrowingFile = {
      ...content,
      ...(await configs.scopeOf(path)),
      ...{ path, errors, learnt, targets: new Set(), referrers: new Set() },
      realPath: realPath(request.files, path),
      lookalike: isMissing ? await lookalike(request.files, path) : undefined,
      isProtected: errors.length > 0 && (!isDocument || (await collectingAsync(errors, protection)) !== undefined),
      get shape(): Shape {
        return file.isExample && file.walkedAs === undefined ? 'Literal' : learnt.shape;
      },
    };
    this.files.set(path, file);
    return file;
  }
}

/** The graph joins different files. Local references are mostly skipped, so an edge to itself would come and go. */
function link(from: GrowingFile, target: GrowingFile): void {
  if (target === from) return;
  from.targets.add(target);
  target.referrers.add(from);
}

/** Notes that a part of a file has a shape, and gives the references that have come into view by that. */
function learn(file: GrowingFile, pointer: readonly string[], shape: Shape): readonly Reference[] {
  const { path, document, learnt } = file;
  if (!document) return [];
  const part = declaredVersion(document.root) === undefined ? learnt.add(pointer, shape) : learnt.add([], 'Root');
  const view = typeof learnt.shape === 'string' ? learnt.shape : 'parts';
  if (file.walkedAs !== view || part?.pointer.length === 0) {
    file.walkedAs = view;
    // The shape of a file in parts is still growing, so what is found in it is not kept for later stages.
    if (view === 'parts') return referencesIn(document.root, learnt.shape, path);
    // A file whose type is known as a whole learns nothing from its references to itself.
    return (isTyped(learnt.shape) ? outwardReferences : referencesOfFile)({ document, shape: learnt.shape }, path);
  }
  const node = part && get(document.root, ...part.pointer);
  return part && node ? referencesIn(node, part.shape, path) : [];
}
