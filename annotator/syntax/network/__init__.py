"""The neural network that scores arcs, with its gradients. It holds no linguistics."""
