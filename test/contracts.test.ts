// What the reference promises where no specification sets a rule, or no case can wait. They are one file to vitest,
// which loads the router anew for each, and the mutation script runs them too.
import './contracts/advertised.js';
import './contracts/bgp-choices.js';
import './contracts/bgp-routes.js';
import './contracts/bgp-timers.js';
import './contracts/controller.js';
import './contracts/deadlines.js';
import './contracts/detnet.js';
import './contracts/flow-hash.js';
import './contracts/forwarding-choices.js';
import './contracts/hmac.js';
import './contracts/isis-choices.js';
import './contracts/isis-databases.js';
import './contracts/isis-flooding.js';
import './contracts/isis-router.js';
import './contracts/isis-timers.js';
import './contracts/labels.js';
import './contracts/limits.js';
import './contracts/neighbors.js';
import './contracts/own-packets.js';
import './contracts/policies.js';
import './contracts/prefix-table.js';
import './contracts/queues.js';
import './contracts/recovery.js';
import './contracts/slicing.js';
import './contracts/srv6-choices.js';
import './contracts/tcp.js';
