import { serve } from '../remote/agent.js';

serve();
