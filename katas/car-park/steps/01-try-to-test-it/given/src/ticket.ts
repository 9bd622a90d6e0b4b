export interface Ticket {
  plate: string;
  /** What the camera at the entrance saw, such as 'car', 'van' or 'bike'. */
  vehicle: string;
  enteredAt: Date;
  card: string;
  lost?: boolean;
}
