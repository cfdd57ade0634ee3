export * from './formats/files';
export { cellText, identityOf, remarksOf } from './formats/text';
export * from './make-report';
