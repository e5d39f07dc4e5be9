import { Footprints } from 'lucide-react';

export function Unplayable({ reason }: { readonly reason: string }) {
  return (
    <div className="persona-unplayable" role="status">
      <Footprints aria-hidden />
      <h2>The personas cannot play this room</h2>
      <p className="muted">{reason}</p>
    </div>
  );
}
