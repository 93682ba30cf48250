export { contactFindings, heatFindings, loadFindings, pathFindings } from './findings';
export { atMorePhases, grindTurned, wearBetweenDressingsMm, type Ground } from './ground';
export { LoadTables } from './load-table';
export { Replay, type TurnedWork } from './replay';
export { TurnedStep, type Grinder, type Revolution, type Turn } from './step';
export { sampled, TurnedStock } from './stock';
